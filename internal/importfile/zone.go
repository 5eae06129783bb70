package importfile

import "time"

// zoneHours are the offsets of the usual abbreviations. Go's time package knows
// only those of the local zone, and reads any other as UTC.
var zoneHours = map[string]float64{
	"z": 0, "ut": 0, "utc": 0, "gmt": 0, "wet": 0, "west": 1, "bst": 1, "cet": 1, "cest": 2, "mez": 1, "mesz": 2,
	"eet": 2, "eest": 3, "msk": 3, "trt": 3, "wat": 1, "cat": 2, "sast": 2, "eat": 3,
	"pkt": 5, "ist": 5.5, "ict": 7, "wib": 7, "sgt": 8, "hkt": 8, "myt": 8, "pht": 8, "jst": 9, "kst": 9,
	"awst": 8, "acst": 9.5, "acdt": 10.5, "aest": 10, "aedt": 11, "nzst": 12, "nzdt": 13,
	"brt": -3, "art": -3, "nst": -3.5, "ndt": -2.5, "ast": -4, "adt": -3, "est": -5, "edt": -4, "cst": -6, "cdt": -5,
	"mst": -7, "mdt": -6, "pst": -8, "pdt": -7, "akst": -9, "akdt": -8, "hst": -10,
}

// sharedAbbreviations each stand for several zones in common use.
var sharedAbbreviations = map[string]string{"cst": "US Central time", "ist": "India's time", "ast": "Atlantic time", "bst": "British summer time"}

func zoneNamed(abbreviation string) (*time.Location, bool) {
	hours, known := zoneHours[abbreviation]
	if !known {
		return nil, false
	}
	return time.FixedZone("", int(hours*3600)), true
}
