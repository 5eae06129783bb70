package eppclient

import "strconv"

// Code is a result code (RFC 5730, section 3). Each is also an error value:
//
//	errors.Is(err, eppclient.CodeObjectDoesNotExist)
type Code int

// The result codes.
const (
	CodeOK                         Code = 1000
	CodeActionPending              Code = 1001
	CodeNoMessages                 Code = 1300
	CodeAckToDequeue               Code = 1301
	CodeEndingSession              Code = 1500
	CodeUnknownCommand             Code = 2000
	CodeSyntaxError                Code = 2001
	CodeUseError                   Code = 2002
	CodeParameterMissing           Code = 2003
	CodeParameterRange             Code = 2004
	CodeParameterSyntax            Code = 2005
	CodeUnimplementedVersion       Code = 2100
	CodeUnimplementedCommand       Code = 2101
	CodeUnimplementedOption        Code = 2102
	CodeUnimplementedExtension     Code = 2103
	CodeBillingFailure             Code = 2104
	CodeNotEligibleForRenewal      Code = 2105
	CodeNotEligibleForTransfer     Code = 2106
	CodeAuthenticationError        Code = 2200
	CodeAuthorizationError         Code = 2201
	CodeInvalidAuthInfo            Code = 2202
	CodePendingTransfer            Code = 2300
	CodeNotPendingTransfer         Code = 2301
	CodeObjectExists               Code = 2302
	CodeObjectDoesNotExist         Code = 2303
	CodeStatusProhibits            Code = 2304
	CodeAssociationProhibits       Code = 2305
	CodeParameterPolicy            Code = 2306
	CodeUnimplementedObject        Code = 2307
	CodeDataPolicyViolation        Code = 2308
	CodeCommandFailed              Code = 2400
	CodeCommandFailedClosing       Code = 2500
	CodeAuthenticationErrorClosing Code = 2501
	CodeSessionLimitExceeded       Code = 2502
)

var codeMeanings = map[Code]string{
	CodeOK:                         "completed",
	CodeActionPending:              "completed, action pending",
	CodeNoMessages:                 "no messages",
	CodeAckToDequeue:               "message waiting",
	CodeEndingSession:              "ending session",
	CodeUnknownCommand:             "unknown command",
	CodeSyntaxError:                "command syntax error",
	CodeUseError:                   "command use error",
	CodeParameterMissing:           "required parameter missing",
	CodeParameterRange:             "parameter out of range",
	CodeParameterSyntax:            "parameter syntax error",
	CodeUnimplementedVersion:       "unimplemented protocol version",
	CodeUnimplementedCommand:       "unimplemented command",
	CodeUnimplementedOption:        "unimplemented option",
	CodeUnimplementedExtension:     "unimplemented extension",
	CodeBillingFailure:             "billing failure",
	CodeNotEligibleForRenewal:      "not eligible for renewal",
	CodeNotEligibleForTransfer:     "not eligible for transfer",
	CodeAuthenticationError:        "authentication error",
	CodeAuthorizationError:         "authorization error",
	CodeInvalidAuthInfo:            "invalid authInfo",
	CodePendingTransfer:            "object pending transfer",
	CodeNotPendingTransfer:         "object not pending transfer",
	CodeObjectExists:               "object exists",
	CodeObjectDoesNotExist:         "object does not exist",
	CodeStatusProhibits:            "object status prohibits operation",
	CodeAssociationProhibits:       "object association prohibits operation",
	CodeParameterPolicy:            "parameter against policy",
	CodeUnimplementedObject:        "unimplemented object service",
	CodeDataPolicyViolation:        "data management policy violation",
	CodeCommandFailed:              "command failed",
	CodeCommandFailedClosing:       "command failed, closing connection",
	CodeAuthenticationErrorClosing: "authentication error, closing connection",
	CodeSessionLimitExceeded:       "session limit exceeded, closing connection",
}

// Success reports whether c is a 1xxx code.
func (c Code) Success() bool { return c >= 1000 && c < 2000 }

// EndsSession reports whether a session is of no use after c. That includes
// 2002, which is all that a server says once it has logged a session out.
func (c Code) EndsSession() bool {
	return c == CodeEndingSession || c == CodeUseError || c/100 == 25
}

// Error returns the number and its meaning.
func (c Code) Error() string {
	if meaning, known := codeMeanings[c]; known {
		return strconv.Itoa(int(c)) + " " + meaning
	}
	return strconv.Itoa(int(c))
}
