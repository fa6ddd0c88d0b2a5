pasc_library(ast USES pasc_symtab SOURCES expr.cpp program.cpp stmt.cpp)
