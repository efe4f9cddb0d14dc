# shellcheck shell=bash
# Finds Java and starts a jar on it. Sourced by the start scripts of the archive and the checkout.
# RINGROUTE_JAVA_OPTS adds JVM options, which win over the defaults: RINGROUTE_JAVA_OPTS=-Xmx8g

fail() {
  echo "ringroute: $1" >&2
  exit 1
}

# exclusively FOLDER COMMAND...: runs a command while no other start works in the folder.
exclusively() {
  {
    flock 9 2>/dev/null || true # Some systems have no flock, and some file systems no locks.
    "${@:2}"
  } 9<"$1"
}

# Sets java, and java_release to what tells this build of it from others.
find_java() {
  local wanted=${JAVA_HOME:+$JAVA_HOME/bin/}java path
  java=$(command -v "$wanted") ||
    fail "cannot find $wanted; put Java 17 or later on PATH, or set JAVA_HOME to it"
  path=$(readlink -f "$java")
  java_release=
  read -rd '' java_release 2>/dev/null <"${path%/bin/java}/release" || true
  if [[ $java_release =~ JAVA_VERSION=\"(([0-9]+)[^\"]*) ]] && ((BASH_REMATCH[2] < 17)); then
    fail "$java is version ${BASH_REMATCH[1]}; set JAVA_HOME to Java 17 or later"
  fi
  java_release=$path$java_release
}

# A JVM ignores class data made by another JVM or for another jar. So they carry the jar's time,
# and a note names the jar and the JVM.
class_data_fit() {
  local note=
  read -rd '' note 2>/dev/null <"$class_data.for" || true
  [[ ! $class_data -ot $jar && ! $class_data -nt $jar && $note == "$jar$java_release" ]]
}

# Saves the classes that a small solve loads, which later starts then map instead of parsing.
# If this JVM cannot, an empty file is left, and starts are merely slower.
save_class_data() {
  if class_data_fit; then return; fi
  rm -f "$class_data.new" "$class_data.for"
  "$java" -XX:ArchiveClassesAtExit="$class_data.new" -XX:+UseParallelGC \
    -jar "$jar" solve "${BASH_SOURCE[0]%/*}/warm-up.csv" >/dev/null </dev/null
  touch -r "$jar" "$class_data.new" && mv -f "$class_data.new" "$class_data" &&
    printf %s "$jar$java_release" >"$class_data.for"
}

# start_jvm JAR ARGUMENT...: replaces this process, so that signals reach the JVM.
start_jvm() {
  local jar=$1 class_data=${1%.jar}.jsa options extra
  shift

  # In an ASCII locale the JVM would mangle file names and labels in its arguments.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

  if [[ -w ${jar%/*} ]] && ! class_data_fit; then
    exclusively "${jar%/*}" save_class_data 2>/dev/null || true
  fi

  options=("@${BASH_SOURCE[0]%/*}/jvm.options")
  [[ ${RINGROUTE_JAVA_OPTS:-} == *-XX:+Use*GC* ]] || options+=(-XX:+UseParallelGC)
  if [[ -s $class_data ]] && class_data_fit; then options+=(-XX:SharedArchiveFile="$class_data"); fi
  read -ra extra <<<"${RINGROUTE_JAVA_OPTS:-}"
  exec "$java" "${options[@]}" ${extra[@]+"${extra[@]}"} -jar "$jar" "$@"
}

find_java
