package registrar

func spanishWording() *vocabulary {
	return &vocabulary{language: "Spanish", tag: "es", terms: map[wordRole]string{
		roleOrder: `judicial*, medida|medidas cautelar*|precautoria*, incaut*, decomis*, comiso, embargad*,
			orden|auto|diligencia|mandamiento de embargo|allanamiento|restricción|cateo|alejamiento|secuestro,
			embargo preventivo|ejecutivo, interdicto, exhorto, extinción de dominio,
			orden|fallo|resolución|decisión|mandato|sentencia de la corte,
			ordenado|ordenada|dictada|dictado por la corte`,
		roleImplied: `juzgado*, tribunal|tribunales, juez|jueza|jueces, magistrad*, fiscalía, ministerio público|fiscal,
			sentencia|sentencias, audiencia nacional|provincial, corte suprema|constitucional|superior|federal,
			corte de apelaci*|justicia|distrito, suprema corte, por|de|del|bajo embargo, embargo de|del dominio*,
			orden|requerimiento del fiscal`,
		roleAuthority: `justicia, policía|policial|policiales, guardia civil, fuerzas de seguridad|orden, autoridad competente`,
		roleAct: `orden|órdenes|ordenad*|ordenó, resolución, mandato|mandamiento, fallo, providencia, requerimiento,
			oficio, decisión, sentencia, citación`,
		roleMeasure:  `solicitud|petición|instancia*|suspendid*|bloquead*|cumplimiento|investigación`,
		roleURS:      `suspensión rápida, suspensión uniforme rápida`,
		roleUDRP:     `política uniforme, purc`,
		roleProvider: `ompi, organización mundial de la propiedad`,
		roleProceeding: `caso, procedimiento, demanda, controversia*, expediente, experto|expertos, reclamación,
			bloqueo|suspensión`,
		roleHarmless: `sin embargo, orden de compra|pago|trabajo|servicio|corte,
			calle|plaza|avenida del|de tribunal|juzgado*|juez, sentencia|sentencias sql, incauto|incautos`,
		roleContact:  `dirección|domicilio|calle|organización`,
		roleNegation: `no|sin|ningún|ninguna|tampoco`,
		roleFiller:   `es|hay|existe|se|trata|debe|de|del|por|una|un|la|el|con|ha|sido|relacionado|relación|media|mediar|consta`,
		roleOr:       `o|ni`,
		roleDenial:   `ninguna|ninguno, no aplica|existe|procede`,
	}}
}
