pasc_library(explain USES pasc_parser SOURCES symbol_view.cpp table.cpp token_view.cpp typed_tree_view.cpp)
