#!/bin/sh
# Starts a one-node Slurm on loopback, runs a sweep through sbatch, checks it against a plain run, and stops Slurm.
# Needs root, a built package, and Debian's slurmctld, slurmd, slurm-client and munge. All its state is in a scratch folder.
# Usage: sh scripts/try-slurm.sh [SWEEP_FILE]
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
sweep=$(realpath "${1:-$root/examples/sweeps/grid-deck-moments.yaml}")
port=${SLURM_PORT:-16817}
for tool in munged mungekey slurmctld slurmd sbatch; do
  command -v "$tool" >/dev/null || { echo "$tool is missing: apt-get install slurmctld slurmd slurm-client munge" >&2; exit 1; }
done

# Slurm's daemons listen on the address of the host's name.
host=$(hostname -s)
address=$(getent ahostsv4 "$host" | awk 'NR == 1 { print $1 }')
case $address in
  127.*) ;;
  *) echo "$host is not a loopback address here, so Slurm would be open to the network; map it to 127.0.0.1 in /etc/hosts" >&2; exit 1 ;;
esac

work=$(mktemp -d)
chmod 755 "$work"
daemons=""
stop() {
  status=$?
  [ "$status" -eq 0 ] || tail -n 20 "$work"/*.log "$work"/sharded/*.log >&2 || true
  for pid in $daemons; do kill "$pid" 2>/dev/null && wait "$pid" || true; done
  rm -rf "$work"
  exit "$status"
}
trap stop EXIT
trap 'exit 130' INT TERM

soffit() { node "$root/dist/soffit.cjs" "$@"; }
start() {
  "$@" >"$work/$1.log" 2>&1 &
  daemons="$! $daemons"
}
await() {
  for _ in $(seq 300); do "$@" && return; sleep 1; done
  echo "gave up waiting for: $*" >&2
  return 1
}
node_is_idle() { [ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ]; }
queue_is_empty() { jobs=$(squeue --noheader) && [ -z "$jobs" ]; }

mkdir "$work/state" "$work/spool"
export SLURM_CONF="$work/slurm.conf"
cat >"$SLURM_CONF" <<CONF
ClusterName=soffit
SlurmctldHost=$host($address)
SlurmctldPort=$port
SlurmdPort=$((port + 1))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
NodeName=$host NodeAddr=$address CPUs=$(nproc)
PartitionName=local Nodes=$host Default=YES
CONF
echo "CgroupPlugin=cgroup/v1" >"$work/cgroup.conf"

mungekey --create --keyfile "$work/munge.key"
start munged --foreground --key-file "$work/munge.key" --socket "$work/munge.socket" \
  --pid-file "$work/munged.pid" --seed-file "$work/munged.seed"
await test -S "$work/munge.socket"
start slurmctld -D
start slurmd -D
await node_is_idle

soffit sweep "$sweep" --out "$work/sharded" --slurm 3
sh "$work/sharded/submit.sh"
await queue_is_empty
cat "$work/sharded/merge.log"
soffit sweep "$sweep" --out "$work/plain" >/dev/null
cmp "$work/sharded/sweep.csv" "$work/plain/sweep.csv"
echo "The sweep through Slurm gave the same table as a plain run."
