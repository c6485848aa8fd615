#!/bin/sh
# Runs make targets on a bare Debian in a chroot, beside the machine's own QGIS: test_in_chroot.sh testing test
# Needs root and about 3 GB under CHROOTS. The chroot is kept, so the second run only copies the checkout.
set -eu
cd "$(dirname "$0")/.."
[ "$(id -u)" = 0 ] || exec sudo -E sh scripts/test_in_chroot.sh "$@"
suite=$1
shift
root=${CHROOTS:-/var/tmp/forest-carbon}/$suite

if [ ! -e "$root/ready" ]; then
    command -v debootstrap >/dev/null || { apt-get update -qq && apt-get install -y -qq debootstrap >/dev/null; }
    mkdir -p "$root"
    debootstrap --variant=minbase --include=make,ca-certificates "$suite" "$root" >/dev/null
    touch "$root/ready"
fi
# The chroot reaches the network and the package mirror as the machine does.
apt-config dump | grep -E '^Acquire::(Check-|https?::)' >"$root/etc/apt/apt.conf.d/99machine" || true
cp -L /etc/resolv.conf /etc/hosts "$root/etc/"
[ ! -e /etc/ssl/certs/ca-certificates.crt ] || cp -L /etc/ssl/certs/ca-certificates.crt "$root/etc/ssl/certs/"

mkdir -p "$root/src/checkout" "$root/src/shared"
find "$root/src/checkout" -mindepth 1 -maxdepth 1 ! -name .venv -exec rm -rf {} +
git ls-files -z --cached --others --exclude-standard | tar --null --ignore-failed-read -T - -cf - | tar -xf - -C "$root/src/checkout"
data=${FOREST_CARBON_DATA:-../shared/data}
unset FOREST_CARBON_DATA
[ ! -d "$data" ] || cp -ruT "$data" "$root/src/shared/data"

# The mounts live in a namespace of their own, and so end with the run.
exec unshare --mount sh -c '
    root=$1; shift
    mount -t proc proc "$root/proc" && mount --rbind /dev "$root/dev" &&
    exec chroot "$root" env PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/root LC_ALL=C.UTF-8 make -C /src/checkout "$@"
' sh "$root" "$@"
