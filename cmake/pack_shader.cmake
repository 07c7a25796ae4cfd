# A script that compiles one of the renderer's shaders, and writes its SPIR-V as a C initializer of
# a `packed_shader`: see src/vulkan/spirv.h. It takes GLSLC, ROOT, SOURCE, FLAGS and OUTPUT.
#
# If the environment names a folder in BURNISH_SHADER_CACHE, build folders share their results there.

if(NOT "$ENV{BURNISH_SHADER_CACHE}" STREQUAL "")
  file(GLOB_RECURSE inputs ${ROOT}/shaders/*)
  list(APPEND inputs ${ROOT}/src/include/burnish/layout.h ${ROOT}/src/include/burnish/kinds.h
       ${CMAKE_CURRENT_LIST_FILE} ${GLSLC})
  file(RELATIVE_PATH key ${ROOT} ${SOURCE})
  foreach(input IN LISTS inputs)
    file(MD5 ${input} hash)
    string(APPEND key ${hash})
  endforeach()
  string(MD5 key "${key}${FLAGS}")
  set(cached $ENV{BURNISH_SHADER_CACHE}/${key})
  if(EXISTS ${cached})
    file(READ ${cached} text)
    file(WRITE ${OUTPUT} "${text}")
    list(PREPEND inputs ${OUTPUT}:)
    list(TRANSFORM inputs REPLACE " " "\\\\ ")
    list(JOIN inputs " " rule)
    file(WRITE ${OUTPUT}.d "${rule}\n")
    return()
  endif()
endif()

execute_process(COMMAND ${GLSLC} ${FLAGS} -I ${ROOT}/shaders -I ${ROOT}/src/include
                        -MD -MF ${OUTPUT}.d -MT ${OUTPUT} ${SOURCE} -o ${OUTPUT}.spv
                COMMAND_ERROR_IS_FATAL ANY)
file(SIZE ${OUTPUT}.spv bytes)
file(ARCHIVE_CREATE OUTPUT ${OUTPUT}.gz PATHS ${OUTPUT}.spv FORMAT raw COMPRESSION GZip)
file(READ ${OUTPUT}.gz hex HEX)
file(REMOVE ${OUTPUT}.spv ${OUTPUT}.gz)

# With no flags, gzip has 10 bytes before its deflate stream, and 8 after it.
string(SUBSTRING ${hex} 0 8 magic)
if(NOT magic STREQUAL "1f8b0800")
  message(FATAL_ERROR "CMake wrote a gzip header that starts with ${magic}, and not 1f8b0800")
endif()
string(LENGTH ${hex} digits)
math(EXPR digits "${digits} - 2 * (10 + 8)")
math(EXPR packed_bytes "${digits} / 2")
string(SUBSTRING ${hex} 20 ${digits} hex)

# A compiler reads a string many times faster than a list of numbers. CMake's time goes by the
# match, so each takes eight bytes, and the last is padded.
string(REGEX REPLACE "(..)(..)(..)(..)(..)(..)(..)(..)"
       "\"\\\\x\\1\\\\x\\2\\\\x\\3\\\\x\\4\\\\x\\5\\\\x\\6\\\\x\\7\\\\x\\8\"\n" text "${hex}00000000000000")
string(FIND "${text}" "\n" end REVERSE)
string(SUBSTRING "${text}" 0 ${end} text)
set(text "{${bytes}, ${packed_bytes},\n${text}}\n")
file(WRITE ${OUTPUT} "${text}")
if(cached)
  string(RANDOM suffix)
  file(WRITE ${cached}.${suffix} "${text}")
  file(RENAME ${cached}.${suffix} ${cached})
endif()
