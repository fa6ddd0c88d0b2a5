# What `cmake --install` copies, and the packages that `cpack` makes of it.

include(GNUInstallDirs)

if(CMAKE_BUILD_TYPE STREQUAL "Release")
  install(CODE "set(CMAKE_INSTALL_DO_STRIP ON)") # As if --strip were given.
endif()
install(TARGETS pasc)

configure_file(pasc.1.in pasc.1 @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pasc.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES completion.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME pasc)
install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs TYPE DOC)

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_SYSTEM_NAME linux-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_PACKAGE_CONTACT "The pasc developers")
set(CPACK_PACKAGE_DESCRIPTION "Compiles, runs and tests ISO 7185, Turbo and Free Pascal programs, and shows
the attribute grammars at work in a compiler.")

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON) # Adds the version of the C library that pasc needs.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gcc | c-compiler, libc6-dev | libc-dev") # To link executables.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS graphviz)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, gdb")

include(CPack)
