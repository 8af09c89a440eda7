; The installer for Windows. scripts/package gives it VERSION, PRODUCT and SETUP.
;
; With /S it asks nothing. It then ends with status 2 and changes nothing if the plugin is in use.

Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel admin
SetCompressor /SOLID zlib
AllowSkipFiles off

!include LogicLib.nsh
!include MUI2.nsh

!define VST3_FOLDER "$COMMONFILES64\VST3"
!define BUNDLE "${VST3_FOLDER}\Panlens.vst3"
!define CLAP "$COMMONFILES64\CLAP\Panlens.clap"
!define COMMAND "$INSTDIR\bin\panlens.exe"
!define LISTING "Software\Microsoft\Windows\CurrentVersion\Uninstall\Panlens"

Name "Panlens ${VERSION}"
BrandingText " "
OutFile "${SETUP}"
InstallDir "$PROGRAMFILES64\Panlens"
InstallDirRegKey HKLM "${LISTING}" InstallLocation

!define MUI_WELCOMEPAGE_TEXT "This installs Panlens for all users:$\n$\n${BUNDLE}$\n${CLAP}$\n$\n\
  The command and the manual go into $INSTDIR."
!define MUI_FINISHPAGE_TEXT "Rescan plugins in your host."
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_LICENSE "${PRODUCT}/LICENSE"
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; A file that a program has loaded cannot be opened for writing. Sets $1 if this is one.
!macro NoteIfLoaded FILE
  ${If} ${FileExists} "${FILE}"
    ClearErrors
    FileOpen $0 "${FILE}" a
    ${If} ${Errors}
      StrCpy $1 loaded
    ${Else}
      FileClose $0
    ${EndIf}
  ${EndIf}
!macroend

; Waits until nothing uses Panlens, and then removes it. Presets and logs stay.
!macro RemoveOnceClosed
  ${Do}
    StrCpy $1 ""
    !insertmacro NoteIfLoaded "${BUNDLE}\Contents\x86_64-win\Panlens.vst3"
    !insertmacro NoteIfLoaded "${BUNDLE}\Contents\Resources\runtime\bin\server\jvm.dll"
    !insertmacro NoteIfLoaded "${CLAP}"
    ${If} $1 == ""
      ${Break}
    ${EndIf}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION \
        "Panlens is in use. Save your work, close every host that has it open, and retry." \
        /SD IDCANCEL IDRETRY`
      SetErrorLevel 2
      Abort "Panlens is in use, and has been left as it was."
    ${EndIf}
  ${Loop}

  SetShellVarContext all
  RMDir /r "${BUNDLE}"
  Delete "${CLAP}"
  Delete "$SMPROGRAMS\Panlens\*.lnk"
  RMDir "$SMPROGRAMS\Panlens"
  ; Named one by one, since /D may have made a folder with other things in it the target.
  Delete "${COMMAND}"
  RMDir "$INSTDIR\bin"
  RMDir /r "$INSTDIR\Panlens manual"
!macroend

Section
  !insertmacro RemoveOnceClosed

  SetOutPath "${BUNDLE}"
  File /r "${PRODUCT}/Panlens.vst3/Contents"
  SetOutPath "$COMMONFILES64\CLAP"
  File "${PRODUCT}/Panlens.clap"
  SetOutPath "$INSTDIR\Panlens manual"
  File /r "${PRODUCT}/docs"
  File "${PRODUCT}/README.md" "${PRODUCT}/THIRD-PARTY.md" "${PRODUCT}/LICENSE"
  SetOutPath "$INSTDIR\bin"
  File "${PRODUCT}/bin/panlens.exe"
  WriteUninstaller "$INSTDIR\uninstall.exe"

  StrCpy $OUTDIR "%USERPROFILE%" ; where the shortcuts start
  CreateDirectory "$SMPROGRAMS\Panlens"
  CreateShortcut "$SMPROGRAMS\Panlens\Panlens player.lnk" "${COMMAND}" play "" "" SW_SHOWMINIMIZED
  CreateShortcut "$SMPROGRAMS\Panlens\Panlens command prompt.lnk" "$SYSDIR\cmd.exe" \
    '/k path $INSTDIR\bin;%PATH%'

  WriteRegStr HKLM "${LISTING}" DisplayName Panlens
  WriteRegStr HKLM "${LISTING}" DisplayVersion "${VERSION}"
  WriteRegStr HKLM "${LISTING}" Publisher Panlens
  WriteRegStr HKLM "${LISTING}" InstallLocation "$INSTDIR"
  WriteRegStr HKLM "${LISTING}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKLM "${LISTING}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKLM "${LISTING}" NoModify 1
  WriteRegDWORD HKLM "${LISTING}" NoRepair 1
SectionEnd

Section Uninstall
  !insertmacro RemoveOnceClosed
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  DeleteRegKey HKLM "${LISTING}"
SectionEnd
