"""The keywords of each kind. Written by packages/generate.py from the table of options. Do not edit."""

REPEATED = {
    "where", "view", "add_view", "plugin_path", "method", "data", "data_path",
}
TIMES = {
    "from_", "to", "since", "now",
}
FUNCTIONAL = {
    "view", "add_view", "dissimilarity", "localizer", "test",
}
