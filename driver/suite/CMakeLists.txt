pasc_library(suite SOURCES
  comments.cpp diff.cpp discovery.cpp expectations.cpp interruption.cpp junit.cpp messages.cpp
  pattern.cpp process.cpp report.cpp test_run.cpp text.cpp
  USES pasc_source)
