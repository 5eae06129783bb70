package legaltext

func italianWording() *vocabulary {
	return &vocabulary{language: "Italian", tag: "it", terms: map[wordRole]string{
		roleOrder: `giudiziari*|giudizial*, sequestr*, dissequestr*, confisca|confiscat*, pignora*, ingiunzion*,
			decreto ingiuntivo|penale, inibitori*, provvediment*|misura|misure|ordinanza|ricorso cautelar*,
			provvedimento d|di urgenza, ordinanza|ordine|sentenza|decisione della corte, mandato di perquisizione,
			ordine restrittivo, rgnr, decreto|ordine|provvedimento|disposizione del pm,
			disposto|ordine|provvedimento|disposizione dall|dell ag, corte ha ordinato|disposto|deciso|stabilito,
			disposto|ordinato|emesso|emessa dalla corte`,
		roleImplied: `tribunale|tribunali, giudice|giudici, magistrat*, sentenza|sentenze, ordinanza, procura della repubblica,
			procura di, pubblico ministero, corte d|di appello|cassazione|giustizia, cassazione, atto di citazione,
			dalla procura, procedimento penale, cpc|cpp`,
		roleAuthority: `procura, polizia|carabinieri, guardia di finanza, forze dell ordine, gip|gdf|trib, giustizia,
			autorità competent*, le|delle|dalle autorità`,
		roleAct: `ordine|ordinato|ordinanza, decreto, provvediment*, disposizione|disposto|disposta, decisione, mandato,
			sentenza`,
		roleMeasure:    `richiesta|sospeso|bloccato|oscura*|esecuzione|indagin*`,
		roleURS:        `sospensione rapida, sospensione uniforme rapida`,
		roleUDRP:       `politica|procedura uniforme`,
		roleProvider:   `ompi, organizzazione mondiale della|per proprietà|la`,
		roleProceeding: `caso, procedura|procedimento, ricorso|reclamo, controversia, collegio, blocco|sospensione`,
		roleHarmless: `ordine di acquisto|rinnovo|pagamento,
			via|piazza|viale|corso del|dei|della tribunale|tribunali|giudice|procura,
			procura notarile|speciale|firmata, stragiudizial*|pregiudizial*`,
		roleContact:  `indirizzo|piazza|organizzazione`,
		roleWithout:  `senza`,
		roleNegation: `non|senza|nessun|nessuna|nessuno|assenza`,
		roleFiller:   `è|si|tratta|di|un|una|alcun|alcuna|da|dal|del|dell|c|vi|per|dovuto|legato|autorità|risulta, traccia`,
		roleOr:       `né|oppure`,
		roleDenial:   `nessuno|nessuna, non presente|applicabile`,
	}}
}
