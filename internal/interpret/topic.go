package interpret

// The topics of notices and changes.
const (
	TopicAbuse        = "abuse"
	TopicAuthCode     = "auth_code"
	TopicAvailability = "availability"
	TopicBilling      = "billing"
	TopicDeletion     = "deletion"
	TopicDispute      = "dispute"
	TopicDNS          = "dns"
	TopicDNSSEC       = "dnssec"
	TopicExpiry       = "expiry"
	TopicLimit        = "limit"
	TopicLock         = "lock"
	TopicMaintenance  = "maintenance"
	TopicPassword     = "password"
	TopicRegistrant   = "registrant"
	TopicRegistration = "registration"
	TopicRenewal      = "renewal"
	TopicRestore      = "restore"
	TopicSuspension   = "suspension"
	TopicTransfer     = "transfer"
	TopicUpdate       = "update"
	TopicValidation   = "validation"
)

// topicRule finds a topic in [PlainWords]. A leading space in a stem marks the
// start of a word, and a trailing one its end.
type topicRule struct {
	name   string
	urgent bool
	stems  []string
}

// clearTopics are tried in order.
var clearTopics = []topicRule{
	{TopicSuspension, false, []string{" unsuspend", " suspension lifted", " suspension removed", " suspension has been lifted"}},
	{TopicSuspension, true, []string{" suspen", " sospes", " gesperrt", " opgeschort"}},
	{TopicLock, false, []string{" removed the status"}},
	{TopicLock, true, []string{" serverhold", " server hold"}},
	{TopicRestore, true, []string{" restore fail", " restore reject", " restore request reject"}},
	{TopicDeletion, true, []string{" force delete set", " deleted by registry"}},
	{TopicRenewal, true, []string{" unrenewed", " renewal fail", " renew fail"}},
	{TopicAbuse, true, []string{" abuse ", " phishing", " malware"}},
	{TopicAuthCode, false, []string{" auth code", " authcode", " authinfo", " authorization code"}},
	{TopicDNSSEC, false, []string{" dnssec"}},
	{TopicMaintenance, false, []string{" maintenance"}},
	{TopicRestore, false, []string{" restor"}},
	{TopicDeletion, false, []string{" delet", " purg", " quarantin", " unused object", " verwijderd", " gelöscht"}},
	{TopicTransfer, false, []string{" transfer"}},
	{TopicRenewal, false, []string{" renew"}},
	{TopicExpiry, false, []string{" expir"}},
	{TopicValidation, false, []string{" validat", " verif"}},
	{TopicRegistration, false, []string{" registered", " application"}},
}

// likelyTopics have words that are too common to add to a payload that is
// understood. They serve where the words are all that we have.
var likelyTopics = []topicRule{
	{TopicDispute, true, []string{" disput", " judicial", " challenged", " litig"}},
	{TopicSuspension, true, []string{" revok", " revoc", " deactivat", " dns outage", " withdrawn from the zone"}},
	{TopicLimit, true, []string{" watermark", " limit reached", " limit exceeded", " quota ", " hit point", " hitpoint"}},
	{TopicAuthCode, false, []string{" auth info", " authorisation code", " token "}},
	{TopicMaintenance, false, []string{" downtime", " outage", " wartung", " onderhoud", " mantenimiento", " manutenzione", " manutenção"}},
	{TopicRegistrant, false, []string{" trade", " registrant", " holder", " owner"}},
	{TopicTransfer, false, []string{" registrar change", " domains released", " handshake", " verhui", " trasferi", " providerwechsel"}},
	{TopicDeletion, false, []string{" cancel", " redemption", " pendingdelete", " supprim", " suppression", " elimina", " lösch"}},
	{TopicRenewal, false, []string{" autorenew", " prolong", " renouvel", " renova", " rinnov", " verläng", " verleng"}},
	{TopicExpiry, false, []string{" grace period", " scad", " vencim", " abgelaufen", " verlopen"}},
	{TopicLock, false, []string{" lock", " unlock", " block", " unblock", " hold ", " frozen", " freeze", " prohibited "}},
	{TopicValidation, false, []string{" qualifi", " identification", " data quality", " eligib", " complian", " document"}},
	{TopicDNS, false, []string{" dns", " nameserver", " name server", " delegat", " lame ", " glue ", " nsset", " nsgroup", " zone check"}},
	{TopicDNSSEC, false, []string{" keyset", " keygroup", " secdns", " cds "}},
	{TopicBilling, false, []string{" invoic", " payment", " refund", " debit", " credit", " balance", " fee ", " billing", " price", " deposit", " charge"}},
	{TopicRegistration, false, []string{" creat", " registration", " allocat", " launch", " sunrise", " landrush", " claims ", " auction", " trademark", " backorder"}},
	{TopicUpdate, false, []string{" updat", " chang", " modif", " status"}},
}

// TopicOf says what a text's [PlainWords] are about, and whether a person should see it.
func TopicOf(words string) (topic string, urgent bool) { return firstTopic(clearTopics, words) }

func firstTopic(rules []topicRule, words string) (topic string, urgent bool) {
	for _, rule := range rules {
		if containsAny(words, rule.stems...) {
			return rule.name, rule.urgent
		}
	}
	return "", false
}

// guessTopic is [TopicOf] for a message that no reader knows. A payload's labels
// say more than prose does, unless the prose is urgent.
func guessTopic(labels, prose string) (topic string, urgent bool) {
	all := labels + prose
	if containsAny(all, " password ", " passwd ") && containsAny(all, " expir", " remind") && !containsAny(all, " domain ", " auth") {
		return TopicPassword, true // every login fails once it has expired
	}
	for _, rules := range [...][]topicRule{clearTopics, likelyTopics} {
		topic, urgent = firstTopic(rules, labels)
		if told, pressing := firstTopic(rules, prose); topic == "" || pressing && !urgent {
			topic, urgent = told, pressing
		}
		if topic != "" {
			break
		}
	}
	return topic, urgent || topic != "" && saysFailed(all) || topic == TopicTransfer && awaitsAnswer(all)
}

func saysFailed(words string) bool {
	return containsAny(words, " fail", " unsuccessful", " reject", " refus", " denied", " declined", " error ",
		" could not ", " cannot ", " unable ", " not renewed", " not created", " not registered", " not been ", " insufficient ")
}

// awaitsAnswer tells an open transfer, which no workflow is watching, from one that has ended.
func awaitsAnswer(words string) bool {
	return containsAny(words, " request", " pending", " initiated", " started") &&
		!containsAny(words, " approved", " complete", " cancel", " success", " executed")
}
