# What `cmake --install` puts where, and the Debian package of the same.
set(here ${CMAKE_CURRENT_LIST_DIR})

install(TARGETS tmap libtmap)
install(DIRECTORY include/tmap TYPE INCLUDE)
install(DIRECTORY maps/ DESTINATION ${CMAKE_INSTALL_DATADIR}/tmap/maps FILES_MATCHING PATTERN *.yaml PATTERN *.csv)
install(FILES ${here}/tmap.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${here}/tmap.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME tmap)
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs TYPE DOC)

# Paths are relative to the pkg-config file itself, so the prefix can be chosen when installing.
file(RELATIVE_PATH pc_to_headers ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(${here}/tmap.pc.in tmap.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/tmap.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The tmap contributors")
set(CPACK_PACKAGE_DESCRIPTION "tmap draws a city's transit network, its streets or any graph in the
terminal, and shows Dijkstra's algorithm, A* and other searches finding trips.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS graphviz)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
include(CPack)
