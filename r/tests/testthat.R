library(testthat)
library(netmirror)

test_check("netmirror")
