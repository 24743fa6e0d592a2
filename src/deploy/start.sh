#!/bin/sh
# Starts framelet.jar with a heap that leaves room in the container for the rest of the JVM.
set -eu

# Classes, compiled code, threads and buffers take about this many megabytes, and the collector a share of the heap.
reserve=200
least_heap=128

# The JVM knows best what it may use: given all of it as heap, it prints that size. G1 is named because a small
# container would get the serial collector, which keeps a third of the heap from large arrays.
flag=$(java -XX:+UseG1GC -XX:MaxRAMPercentage=100 -XX:+PrintFlagsFinal -version 2>/dev/null | grep ' MaxHeapSize ')
memory=$(echo "$flag" | awk '{ printf "%d", $4 / 1048576 }')
heap=$(((memory - reserve) * 90 / 100))
share=$((heap * 100 / memory))

# A size that the operator gave with -Xmx stands, and overrides the share.
case $flag in
*ergonomic*)
  if [ "$heap" -lt "$least_heap" ]; then
    echo "Framelet should have 512 MB of memory, and cannot start in $memory MB" >&2
    exit 1
  fi
  ;;
*) share=75 ;;
esac

exec java -XX:+UseG1GC -XX:MaxRAMPercentage=$((share < 75 ? share : 75)) -jar framelet.jar "$@"
