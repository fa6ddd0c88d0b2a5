pasc_library(lexer USES pasc_source SOURCES
  condition_value.cpp
  conditions.cpp
  definitions.cpp
  dialect.cpp
  directive.cpp
  foreign_tokens.cpp
  inserted_facts.cpp
  lexer.cpp
  names.cpp
  preprocessor.cpp
  switches.cpp
  token.cpp
  wide_literal.cpp)
