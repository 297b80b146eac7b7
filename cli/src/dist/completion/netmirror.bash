# Source this file in bash or zsh to complete the commands and flags of netmirror.
eval "$("$(dirname "${BASH_SOURCE[0]:-$0}")/../bin/netmirror" completion)"
