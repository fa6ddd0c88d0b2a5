pasc_library(source SOURCES
  arena.cpp
  diagnostic_json.cpp
  diagnostic_text.cpp
  diagnostics.cpp
  encoding.cpp
  source_manager.cpp)
