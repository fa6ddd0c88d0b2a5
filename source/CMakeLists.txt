pasc_library(source SOURCES
  arena.cpp
  diagnostic_json.cpp
  diagnostic_sarif.cpp
  diagnostic_text.cpp
  diagnostics.cpp
  encoding.cpp
  fixes.cpp
  source_manager.cpp
  utf16.cpp)
