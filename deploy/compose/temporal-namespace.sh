#!/bin/sh
# Creates the namespace unless it exists. Temporal opens its port before it can answer.
for _ in $(seq 60); do
	temporal operator namespace describe --namespace default >/dev/null 2>&1 && exit
	temporal operator namespace create --namespace default --retention 30d && exit
	sleep 2
done
echo "Temporal did not create the namespace; see: docker compose logs temporal" >&2
exit 1
