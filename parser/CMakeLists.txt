pasc_library(parser USES pasc_sema SOURCES
  blocks.cpp
  expressions.cpp
  records.cpp
  routines.cpp
  statements.cpp
  token_reader.cpp
  types.cpp)
