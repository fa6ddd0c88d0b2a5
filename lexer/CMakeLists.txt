pasc_library(lexer USES pasc_source SOURCES
  dialect.cpp
  lexer.cpp
  names.cpp
  token.cpp)
