package registrar

func dutchWording() *vocabulary {
	return &vocabulary{language: "Dutch", tag: "nl", terms: map[wordRole]string{
		roleOrder: `gerechtelijk*|rechterlijk*|justitieel|justitiële,
			gerechtsbevel*|rechtbankbevel*|rechtbankvonnis*|rechtbankuitspra*, kort geding*, kortgeding*,
			beslaglegging*|inbeslag*|beslagname|beslagbevel*|derdenbeslag*|domeinbeslag*,
			conservatoir*|executoria*|strafrechtelijk beslag*, beslag gelegd|opgeheven, beslag op domein*,
			beslag op de|het domein*, onder beslag, voorlopige voorziening*, verbeurd*,
			dwangbevel*|huiszoekingsbevel*|verstekvonnis*, dagvaarding*, rechtszaak|rechtszaken, geconfisqueerd`,
		roleImplied: `rechtbank*|ondernemingsrechtbank, gerechtshof, voorzieningenrechter|kantonrechter|onderzoeksrechter,
			vonnis*, officier van justitie, openbaar ministerie, hoge raad, hof van beroep|cassatie,
			deurwaarder*|gerechtsdeurwaarder*, de rechter, rechter commissaris, in beslag genomen, beslag,
			procureur des konings`,
		roleAuthority: `rechter, justitie, politie, fiod, parket, opsporingsdienst*, het om|hof|gerecht`,
		roleAct: `bevel|bevelen|bevolen, uitspraak|uitspraken, beschikking*, beslissing*, vordering, last|gelast, verbod,
			arrest, vonnis`,
		roleMeasure:    `verzoek|opdracht|geblokkeerd|opgeschort|bevroren|onderzoek`,
		roleURS:        `uniforme snelle opschorting|schorsing`,
		roleUDRP:       `uniform|uniforme domeinnaamgeschil*|geschillen*, uniform beleid voor|inzake geschil*|domein*|beslechting`,
		roleProceeding: `zaak, geschil*, klacht*, procedure, blokkade|blokkering|opschorting`,
		roleHarmless: `gericht aan|op|tegen, in beslag nemen|neemt|nam|namen,
			tijd|uur|uren|minuten|dagen|weken|dag|week in beslag genomen, neemt|nemen|nam in beslag,
			tijd|uur|uren|minuten|dagen|weken|werkdagen|dag|week|langer in beslag,
			beslag op capaciteit|tijd|middelen, zijn|haar beslag,
			de rechter kolom|kant|zijde|knop|muisknop|bovenhoek, rechter kolom|kant|zijde, ter beschikking,
			buiten gerechtelijk*`,
		roleContact:  `adres|straat|organisatie`,
		roleNegation: `geen|niet|zonder`,
		roleFiller:   `een|van|de|het|op|door|sprake|vanwege|wegens|om`,
		roleOr:       `noch`,
		roleDenial:   `nee|geen, niet van toepassing, n v t`,
	}}
}
