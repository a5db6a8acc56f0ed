npm ci --no-audit --no-fund

packages=(python3-numpy octave gcc libc6-dev chromium firefox-esr fonts-dejavu-core slurmctld slurmd slurm-client munge)
packages+=(coq libcoq-coquelicot libcoq-interval make texlive-latex-base)
if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
  as_root=$([[ $EUID -eq 0 ]] || echo sudo)
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}" >/dev/null
fi
