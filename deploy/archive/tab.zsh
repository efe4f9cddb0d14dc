# zsh -f tab.zsh SCRIPT LINE...: types each line into an interactive zsh that has sourced the script,
# and prints it as completed with all that Tab offers.
zmodload zsh/zpty
export COMPLETION=$1 TERM=dumb
export SETUP='
  autoload -Uz compinit && compinit -D -u
  source $COMPLETION
  insert-all() { _main_complete; compstate[insert]=all }
  report() { print -r -- $'\''\n'\''"<<${BUFFER%% #}>>"; BUFFER= }
  setopt extended_glob
  zle -C insert-all complete-word insert-all
  zle -N report
  bindkey -e "^I" insert-all "^T" report
  print "<<ready>>"
'
zpty shell timeout --foreground 120 zsh -f -i
zpty -w shell 'eval $SETUP'
zpty -r -m shell screen '*<<ready>>*' || exit 1
for line in "${@:2}"; do
  zpty -w -n shell "$line"$'\t\C-t'
  zpty -r -m shell screen '*<<*>>*' || exit 1
  print -r -- "${${screen##*<<}%%>>*}"
done
zpty -d shell
