; Installs for one user, so that it needs no administrator.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
Name "Gasket"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Gasket"

!define MUI_ICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\gasket.exe"
!include MUI2.nsh
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

!define CLASSES "Software\Classes"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Gasket"

; Gasket is offered for each of these kinds. It becomes the default only for a fractal's that has none.
!macro EachKind Do
  !insertmacro ${Do} .ifs 1
  !insertmacro ${Do} .l 1
  !insertmacro ${Do} .flame 1
  !insertmacro ${Do} .flam3 1
  !insertmacro ${Do} .toml 0
  !insertmacro ${Do} .png 0
!macroend

!macro Associate Kind Claims
  WriteRegStr HKCU "${CLASSES}\${Kind}\OpenWithProgids" Gasket.Scene ""
  ReadRegStr $0 HKCR "${Kind}" ""
  ${If} "$0${Claims}" == "1"
    WriteRegStr HKCU "${CLASSES}\${Kind}" "" Gasket.Scene
  ${EndIf}
!macroend

!macro Dissociate Kind Claims
  DeleteRegValue HKCU "${CLASSES}\${Kind}\OpenWithProgids" Gasket.Scene
  ReadRegStr $0 HKCU "${CLASSES}\${Kind}" ""
  ${If} $0 == Gasket.Scene
    DeleteRegValue HKCU "${CLASSES}\${Kind}" ""
  ${EndIf}
!macroend

Section
  SetOutPath "$INSTDIR"
  File /r "${STAGE}/*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  SetOutPath "$DOCUMENTS" ; the shortcut's folder, where screenshots and recordings go
  CreateShortcut "$SMPROGRAMS\Gasket.lnk" "$INSTDIR\gasket.exe"
  WriteRegStr HKCU "${CLASSES}\Gasket.Scene" "" "Gasket scene"
  WriteRegStr HKCU "${CLASSES}\Gasket.Scene\DefaultIcon" "" "$INSTDIR\gasket.exe,0"
  WriteRegStr HKCU "${CLASSES}\Gasket.Scene\shell\open\command" "" '"$INSTDIR\gasket.exe" "%1"'
  !insertmacro EachKind Associate
  WriteRegStr HKCU "${ENTRY}" DisplayName Gasket
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\gasket.exe"
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
SectionEnd

Section Uninstall
  !insertmacro EachKind Dissociate
  DeleteRegKey HKCU "${CLASSES}\Gasket.Scene"
  DeleteRegKey HKCU "${ENTRY}"
  Delete "$SMPROGRAMS\Gasket.lnk"
  Delete "$INSTDIR\gasket.exe"
  Delete "$INSTDIR\gasket.com"
  Delete "$INSTDIR\uninstall.exe"
  Delete "$INSTDIR\licences\*.txt"
  RMDir "$INSTDIR\licences"
  RMDir "$INSTDIR" ; only if the user has put nothing there
SectionEnd
