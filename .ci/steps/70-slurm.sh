# --slurm against a real Slurm: a private cluster of one node on 127.0.0.1, which lives only for this step.
node scripts/set-up.js
wavecheck=("$(command -v node)" "$PWD/dist/cli/main.js")
cluster=$(mktemp -d)
daemons=()
export SLURM_CONF=$cluster/slurm.conf
PATH=$PATH:/usr/sbin

stop_cluster() {
  status=$?
  if [[ $status -ne 0 ]]; then tail -n 20 "$cluster"/*.log "$cluster"/*/slurm-*/*.log >&2 || true; fi
  if [[ ${#daemons[@]} -eq 3 ]]; then
    timeout 5 scancel --user="$(id -un)" || true
    wait_for 5 queue_is_empty || true
  fi
  if [[ ${#daemons[@]} -gt 0 ]]; then kill "${daemons[@]}" || true; fi
  wait
  rm -rf "$cluster"
  exit "$status"
}
trap stop_cluster EXIT

wait_for() {
  local deadline=$((SECONDS + $1))
  until "${@:2}"; do
    if ((SECONDS > deadline)); then echo "Gave up waiting for: ${*:2}" >&2 && return 1; fi
    sleep 0.1
  done
}
queue_is_empty() { local jobs && jobs=$(squeue --noheader) && [[ -z $jobs ]]; }
node_is_idle() { [[ $(sinfo --noheader --format=%t 2>/dev/null) == idle ]]; }
is_pending() { [[ $(squeue --noheader --jobs="$1" --format=%t) == PD ]]; }
free_port() { node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(String(s.address().port)); s.close(); })'; }

host=$(hostname -s)
mkdir "$cluster/state" "$cluster/spool"
cat >"$SLURM_CONF" <<CONF
ClusterName=wavecheck
SlurmctldHost=$host(127.0.0.1)
SlurmctldPort=$(free_port)
SlurmdPort=$(free_port)
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$cluster/munge.socket,cred_expire=10
StateSaveLocation=$cluster/state
SlurmdSpoolDir=$cluster/spool
SlurmctldPidFile=$cluster/slurmctld.pid
SlurmdPidFile=$cluster/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SlurmdParameters=config_overrides
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1,sched_min_interval=0
NodeName=$host NodeAddr=127.0.0.1 CPUs=4
PartitionName=short Nodes=$host Default=NO State=UP
CONF
# Slurm can listen either everywhere or at the host name's address.
if grep -qE "^127\.0\.0\.1\s(.*\s)?$host(\s|$)" /etc/hosts; then
  echo CommunicationParameters=NoCtldInAddrAny,NoInAddrAny >>"$SLURM_CONF"
fi

(umask 077 && head -c 128 /dev/urandom >"$cluster/munge.key")
munged -F -f --socket="$cluster/munge.socket" --key-file="$cluster/munge.key" --pid-file="$cluster/munged.pid" \
  --seed-file="$cluster/munged.seed" >"$cluster/munged.log" 2>&1 &
daemons+=($!)
wait_for 10 test -S "$cluster/munge.socket"
slurmctld -D >"$cluster/slurmctld.log" 2>&1 &
daemons+=($!)
slurmd -D >"$cluster/slurmd.log" 2>&1 &
daemons+=($!)
wait_for 20 node_is_idle

cd "$cluster"
out="Tom's 100% run"
echo '{"modes": 170, "dt": 0.0001, "endTime": 3, "initial": {"sin": [0.4, 0.2, -0.1]}, "noise": {"amplitude": 0.5}, "paths": 12}' >"my problem.json"

# There is no default partition, so the jobs run only if the user's options reach sbatch.
if "${wavecheck[@]}" simulate "my problem.json" --out "$out" --slurm 4 2>refusal.log; then exit 1; fi
grep -q 'sbatch did not take the job' refusal.log
receipt=$("${wavecheck[@]}" simulate "my problem.json" --out "$out" --slurm 4 --json --checkpoint-every 0.05 \
  --sbatch "--partition=short --comment='two words'")
array=$(node -p 'JSON.parse(process.argv[1]).arrayJob' "$receipt")
grep -q 'Comment=two words' <(scontrol show job "${array}_1")

# Requeue the first task in the middle of a path.
wait_for 20 grep -q '"saved"' "$out/slurm-4/shard-1-of-4.json"
scontrol requeue "${array}_1"
wait_for 20 is_pending "${array}_1"
"${wavecheck[@]}" simulate "my problem.json" --out single >/dev/null 2>single.log
wait_for 120 queue_is_empty

grep 'Resuming the run' "$out/slurm-4/shard-1.log"
diff --recursive --exclude=slurm-4 single "$out"
echo "Four tasks, one of them requeued, and their merge gave the bytes of a single run"

echo '{"dt": 0.01, "endTime": 3, "initial": {"sin": [0.4, 0.2, -0.1]}, "noise": {"amplitude": 0.5}, "paths": 4}' >waves.json
"${wavecheck[@]}" breaking waves.json --out breaking --slurm 16 --sbatch="--partition=short --quiet --array=1-16%4" >/dev/null
"${wavecheck[@]}" reproduce fig-4.1 --profile quick --out figure --slurm 2 --sbatch=--partition=short >/dev/null
"${wavecheck[@]}" breaking waves.json --out single-breaking >/dev/null 2>&1
"${wavecheck[@]}" reproduce fig-4.1 --profile quick --out single-figure >/dev/null 2>&1
wait_for 120 queue_is_empty
cmp single-breaking/breaking.json breaking/breaking.json
cmp single-figure/fig-4.1.json figure/fig-4.1.json
echo "So did the arrays of breaking and reproduce"
