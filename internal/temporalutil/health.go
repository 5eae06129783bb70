package temporalutil

import (
	"context"
	"errors"

	"go.temporal.io/api/serviceerror"
	"go.temporal.io/api/workflowservice/v1"
	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/health/grpc_health_v1"
)

// healthOfNamespace answers a health check that Temporal denies by asking about the
// namespace instead. An API key for one namespace of Temporal Cloud may do only that.
func healthOfNamespace(namespace string) grpc.UnaryClientInterceptor {
	return func(ctx context.Context, method string, request, reply any, conn *grpc.ClientConn, invoke grpc.UnaryInvoker, options ...grpc.CallOption) error {
		err := invoke(ctx, method, request, reply, conn, options...)
		health, isCheck := reply.(*grpc_health_v1.HealthCheckResponse)
		if !isCheck || !IsDenied(err) {
			return err
		}
		_, err = workflowservice.NewWorkflowServiceClient(conn).DescribeNamespace(ctx, &workflowservice.DescribeNamespaceRequest{Namespace: namespace})
		if err != nil {
			return serviceerror.ToStatus(err).Err()
		}
		health.Status = grpc_health_v1.HealthCheckResponse_SERVING
		return nil
	}
}

// IsDenied reports whether Temporal refused the credentials, or what they may do.
func IsDenied(err error) bool {
	for ; err != nil; err = errors.Unwrap(err) {
		if code := serviceerror.ToStatus(err).Code(); code == codes.PermissionDenied || code == codes.Unauthenticated {
			return true
		}
	}
	return false
}
