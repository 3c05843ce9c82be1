#!/bin/sh
# The installed descent command. jpackage's own launcher asks dpkg where it is at every start, which takes half a second.
app=/opt/descent/lib/app
jar=$app/descent.jar
java=/opt/descent/lib/runtime/bin/java
archives=${XDG_CACHE_HOME:-${HOME:-}/.cache}/descent

# In the C locale Java reads arguments and file names as ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

# Descent makes its class archives in the background, after a run that had none.
kind=commands
more=
if [ $# = 0 ] || { [ $# = 1 ] && [ -f "$1" ]; }; then
    kind=window
    more=@$app/window-options
fi
archive=$archives/$kind.jsa
[ -f "$archive" ] || archive=

exec "$java" "@$app/java-options" ${more:+"$more"} "-Ddescent.archives=$archives" ${archive:+"-XX:SharedArchiveFile=$archive"} -jar "$jar" "$@"
