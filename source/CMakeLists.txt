pasc_library(source SOURCES
  diagnostic_json.cpp
  diagnostic_text.cpp
  diagnostics.cpp
  encoding.cpp
  source_manager.cpp)
