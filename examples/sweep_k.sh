#!/bin/bash
# What does each further level of cover cost? Prints a CSV table, and leaves disks_kK.gpkg in this folder.
#
#   sweep_k.sh STATIONS DEMAND LARGEST_K [PARAMETER=VALUE ...]
set -euo pipefail
stations=$1 demand=$2 largest=$3
shift 3
export QT_QPA_PLATFORM=offscreen
# Debian 12's qgis_process wrapper passes an option that its own binary rejects.
qgis_process=$(command -v qgis_process)
[ ! -x "$qgis_process.bin" ] || qgis_process+=.bin

echo "k,cost,lower_bound,gap,disks,status"
for k in $(seq "$largest"); do
    "$qgis_process" --json run diskmc:pointmulticover -- \
        STATIONS="$stations" DEMAND="$demand" K="$k" OUTPUT="$PWD/disks_k$k.gpkg" "$@" |
        python3 -c 'import json, sys
results = json.load(sys.stdin)["results"]
print(sys.argv[1], *(results[key] for key in ("COST", "LOWER_BOUND", "GAP", "DISK_COUNT", "STATUS")), sep=",")' "$k"
done
