package registrar

func portugueseWording() *vocabulary {
	return &vocabulary{language: "Portuguese", tag: "pt", terms: map[wordRole]string{
		roleOrder: `judicia*, liminar|liminares, tutela antecipada|provisória|cautelar|inibitória,
			tutela de urgência|evidência, antecipação de|da|dos tutela|efeitos,
			medida|medidas|providência|ação|procedimento cautelar*, busca e apreensão, apreendid*, apreensão,
			penhor*, arresto|arrestado, confisc*, mandado de segurança|busca|penhora|bloqueio|intimação, perdimento,
			acórdão, trânsito|transitada|transitado em julgado, ordem|decisão|determ|det|mand jud,
			ação civil pública`,
		roleImplied: `tribunal|tribunais, juiz|juíza|juízes|juizado|desembargador*, sentença*, ministério público,
			promotoria|procuradoria, vara cível|federal|criminal|empresarial|única, vara da|do|de, comarca,
			justiça federal|estadual|eleitoral, pela|da justiça, pelo|do|em juízo, stf|stj|tjsp|tjrj|tjmg|trf|mpf,
			intimação`,
		roleAuthority: `justiça, juízo, vara, polícia|policial|policiais, delegacia|delegado, promotor|procurador,
			corte suprema|superior|especial, suprema corte`,
		roleAct: `ordem|ordens|ordenad*|ordenou, decisão|decisões, determinação|determinad*|determinou, mandado|mandados,
			despacho, ofício, requisição, sentença`,
		roleMeasure:    `pedido|solicitação|cumprimento|suspens*|bloque*|congelad*|inquérito|investigação`,
		roleURS:        `suspensão rápida, suspensão uniforme rápida`,
		roleUDRP:       `política uniforme, painel administrativo da ompi`,
		roleProvider:   `ompi, organização mundial da|de propriedade`,
		roleProceeding: `caso, processo|autos, procedimento, reclamação, disputa, painel, bloqueio|suspensão`,
		roleHarmless: `extra judicia*, ordem de compra|serviço|pagamento|corte,
			rua|avenida|av|praça|largo do|da tribunal|justiça|comarca, juiz de fora,
			com|sem|causa|causou|gerou apreensão`,
		roleContact:   `endereço|morada|rua|organização`,
		roleNegation:  `não|sem|nenhum|nenhuma|inexiste|inexistência|ausência`,
		roleAffirming: `no tribunal|juízo|juizado|processo|procedimento|mandado|despacho|acórdão|ofício|ministério|stf|stj|caso`,
		roleFiller:    `é|foi|há|houve|existe|se|trata|de|da|do|por|uma|um|qualquer|com|relação|relacionado|decorre|ação|processo|medida`,
		roleOr:        `ou|nem`,
		roleDenial:    `não, nenhuma|nenhum, não se aplica, inexistente`,
	}}
}
