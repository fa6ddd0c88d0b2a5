pasc_library(parser USES pasc_sema SOURCES
  blocks.cpp
  exceptions.cpp
  expressions.cpp
  front_end.cpp
  initializers.cpp
  modifiers.cpp
  records.cpp
  routines.cpp
  statements.cpp
  token_reader.cpp
  types.cpp
  units.cpp)
