pasc_library(symtab USES pasc_lexer SOURCES
  describe.cpp members.cpp
  management.cpp
  real_value.cpp
  record_layout.cpp
  scope.cpp
  symbol_table.cpp
  type_factory.cpp
  type_kinds.cpp)
