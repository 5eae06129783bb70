-- Runs once, when the data volume is empty. Neither user can open the other's databases.
\getenv eppflow_password EPPFLOW_DB_PASSWORD
\getenv temporal_password TEMPORAL_DB_PASSWORD

CREATE USER eppflow PASSWORD :'eppflow_password';
CREATE USER temporal PASSWORD :'temporal_password';
CREATE DATABASE eppflow OWNER eppflow;
CREATE DATABASE temporal OWNER temporal;
CREATE DATABASE temporal_visibility OWNER temporal;
REVOKE ALL ON DATABASE eppflow, temporal, temporal_visibility FROM PUBLIC;
