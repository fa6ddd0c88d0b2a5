pasc_library(parser USES pasc_sema pasc_attributes SOURCES
  block_end.cpp
  blocks.cpp
  exceptions.cpp
  expressions.cpp
  foreign_statements.cpp
  front_end.cpp
  implicit_units.cpp
  initializers.cpp
  modifiers.cpp
  objects/classes.cpp
  objects/components.cpp
  objects/generics.cpp
  objects/methods.cpp
  objects/properties.cpp
  objects/specializer.cpp
  postponed_blocks.cpp
  recording/data.cpp
  recording/recorder.cpp
  recording/recording.cpp
  recording/recording_parser.cpp
  records.cpp
  repair/edited_tokens.cpp
  repair/follow_on_errors.cpp
  repair/foreign_phrases.cpp
  repair/layout_repairs.cpp
  repair/local_repairs.cpp
  repair/missing_bodies.cpp
  repair/neighbours.cpp
  repair/pattern.cpp
  repair/search.cpp
  repair/stray_text.cpp
  repair/token_list.cpp
  repair/trials.cpp
  routines.cpp
  slips.cpp
  statements.cpp
  token_reader.cpp
  types.cpp
  units.cpp)

include(recording/ListNonterminals.cmake)
pasc_list_nonterminals(${CMAKE_CURRENT_SOURCE_DIR}/parser.h recording/nonterminals.def)
set_source_files_properties(recording/recording_parser.cpp PROPERTIES INCLUDE_DIRECTORIES ${PROJECT_BINARY_DIR})
