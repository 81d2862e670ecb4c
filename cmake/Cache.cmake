# Sets PACKPROOF_CACHE to the folder outside the checkout that keeps what is fetched or built once.
# Run as a script, it prints that.
if(DEFINED ENV{PACKPROOF_CACHE})
  set(PACKPROOF_CACHE "$ENV{PACKPROOF_CACHE}")
elseif(DEFINED ENV{XDG_CACHE_HOME})
  set(PACKPROOF_CACHE "$ENV{XDG_CACHE_HOME}/packproof")
else()
  set(PACKPROOF_CACHE "$ENV{HOME}/.cache/packproof")
endif()

if(CMAKE_SCRIPT_MODE_FILE STREQUAL CMAKE_CURRENT_LIST_FILE)
  execute_process(COMMAND "${CMAKE_COMMAND}" -E echo "${PACKPROOF_CACHE}")
endif()
