set(GASKET_PLATFORM_FOLDERS web)
set(GASKET_MAIN ui/web/main.cpp ui/web/export_job.cpp)
add_compile_options(-fwasm-exceptions)

macro(gasket_finish_program)
  target_link_options(gasket PRIVATE -O2 -fwasm-exceptions -lembind --no-entry -sMODULARIZE -sEXPORT_ES6
    -sENVIRONMENT=web,worker -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sGL_ENABLE_GET_PROC_ADDRESS
    -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=4MB -sFORCE_FILESYSTEM -sDYNAMIC_EXECUTION=0
    -sEXPORT_EXCEPTION_HANDLING_HELPERS -sEXPORTED_RUNTIME_METHODS=FS,GL,HEAPU8)
endmacro()
