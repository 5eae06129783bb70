package eppclient

// FrameText returns a frame as UTF-8, decoded and repaired as [RecoverXML] does
// it. An XML declaration in the text still names the original encoding.
func FrameText(frame []byte) string {
	text, _ := decodeFrame(frame) // the text is the best reading even after an error
	return text
}
