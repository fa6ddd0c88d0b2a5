# The files of pages/ are joined into one, which the assembler embeds.
file(GLOB page_files CONFIGURE_DEPENDS pages/*.txt)
set(all_pages ${CMAKE_CURRENT_BINARY_DIR}/pages.txt)
add_custom_command(OUTPUT ${all_pages} COMMAND ${CMAKE_COMMAND} -E cat ${page_files} > ${all_pages}
  DEPENDS ${page_files})

pasc_library(help SOURCES pages.cpp embedded.cpp USES pasc_source)
set_source_files_properties(embedded.cpp PROPERTIES OBJECT_DEPENDS ${all_pages}
  COMPILE_DEFINITIONS PASC_PAGES="${all_pages}" SKIP_PRECOMPILE_HEADERS ON)
