pasc_library(ast USES pasc_symtab SOURCES program.cpp stmt.cpp)
