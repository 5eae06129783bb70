# The worker's configuration under docker-compose.yml. This folder is mounted at
# /etc/eppflow, so put certificates and secret files beside this one, readable by
# user 65532. Git ignores them. ../../eppflow.example.yaml shows more settings.
database:
  url: ${DATABASE_URL}
secret_key: ${EPPFLOW_SECRET_KEY}
temporal:
  address: temporal:7233
  ui_url: http://localhost:8233
http:
  listen: 0.0.0.0:8480
log:
  format: json

# slack:
#   token_file: slack-token
#   channels: {legal: C0LEGAL, operations: C0OPS}

# registries:
#   example:
#     address: epp.registry.example:700
#     client_id: ClientX
#     password_file: example-password
#     tls: {cert_file: example.pem, key_file: example.key}
#     tlds: [example]
