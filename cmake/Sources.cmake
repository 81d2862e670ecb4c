# Fetches third-party sources into a cache outside the checkout: from Debian's archive where apt
# knows it, and else from upstream. A folder is named after its checksum or its tag, so it never
# holds another release than the one asked for.
include("${CMAKE_CURRENT_LIST_DIR}/Cache.cmake")

# The licence of each library that is built in.
set(PACKPROOF_LICENCES "${PROJECT_BINARY_DIR}/licences")

function(packproof_upstream_folder result repository tag)
  string(REPLACE "/" "-" name "${repository}")
  set(${result} "${PACKPROOF_CACHE}/src/${name}-${tag}" PARENT_SCOPE)
endfunction()

# Sets `result` to the folder of a release from upstream.
function(packproof_fetch result repository tag)
  packproof_upstream_folder(folder ${repository} ${tag})
  file(LOCK "${folder}.lock" GUARD FUNCTION)
  if(NOT EXISTS "${folder}")
    set(url "https://github.com/${repository}.git")
    message(NOTICE "Fetching ${tag} of ${url}")
    set(work "${folder}.work")
    file(REMOVE_RECURSE "${work}")
    execute_process(
      COMMAND git -c advice.detachedHead=false clone --quiet --depth 1 --branch ${tag} ${url} "${work}"
      RESULT_VARIABLE status)
    if(NOT status EQUAL 0)
      message(FATAL_ERROR "git could not fetch ${tag} of ${url} (${status}). "
        "Try again, or put that release into this folder:\n  ${folder}")
    endif()
    file(REMOVE_RECURSE "${work}/.git")
    file(RENAME "${work}" "${folder}")
  endif()
  set(${result} "${folder}" PARENT_SCOPE)
endfunction()

# Sets `result` to the sources of Debian's `package`, and keeps their licence.
function(packproof_find_source result package)
  cmake_parse_arguments(PARSE_ARGV 2 given "" "SHA256;LICENCE" "UPSTREAM")
  string(SUBSTRING "${given_SHA256}" 0 12 key)
  set(folder "${PACKPROOF_CACHE}/src/${package}-${key}")
  packproof_upstream_folder(upstream ${given_UPSTREAM})
  file(LOCK "${folder}.lock" GUARD FUNCTION)
  find_program(PACKPROOF_APT apt-get NO_CMAKE_FIND_ROOT_PATH)
  if(PACKPROOF_APT AND NOT EXISTS "${folder}" AND NOT EXISTS "${upstream}")
    message(NOTICE "==> Looking for the sources of ${package}")
    execute_process(COMMAND bash "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../scripts/lib/fetch_source.sh"
      ${package} ${given_SHA256} "${folder}")
  endif()
  if(NOT EXISTS "${folder}")
    packproof_fetch(folder ${given_UPSTREAM})
  endif()
  configure_file("${folder}/${given_LICENCE}" "${PACKPROOF_LICENCES}/${package}.txt" COPYONLY)
  set(${result} "${folder}" PARENT_SCOPE)
endfunction()
