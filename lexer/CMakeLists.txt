pasc_library(lexer USES pasc_source SOURCES
  dialect.cpp
  conditions.cpp
  lexer.cpp
  preprocessor.cpp
  names.cpp
  slips.cpp
  token.cpp)
