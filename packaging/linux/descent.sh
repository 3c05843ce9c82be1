#!/bin/sh
# The installed descent command. jpackage's own launcher asks dpkg where it is at every start, which takes half a second.
app=/opt/descent/lib/app

# In the C locale Java reads arguments and file names as ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

exec /opt/descent/lib/runtime/bin/java "@$app/java-options" "-XX:SharedArchiveFile=$app/descent.jsa" -jar "$app/descent.jar" "$@"
