; Installs for the current user only, which needs no administrator. nsis.py gives the values in capitals.
Target amd64-unicode
SetCompressor ${COMPRESSION}
RequestExecutionLevel user
ManifestDPIAware true

!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh

!define LISTING "Software\Microsoft\Windows\CurrentVersion\Uninstall\Shiftwright"
!define EXTENSION "Software\Classes\.shiftplan"
!define KIND "Shiftwright.Plan"
!define KIND_KEY "Software\Classes\${KIND}"
!define SHORTCUT "$SMPROGRAMS\Shiftwright.lnk"
!define ICON "program\resources\icons\shiftwright.ico"
!define PYTHON "$INSTDIR\python\pythonw.exe"
!define MAIN '"$INSTDIR\program\main.py"'

Name "Shiftwright"
OutFile "${TARGET}"
BrandingText "Shiftwright ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\Shiftwright"
InstallDirRegKey HKCU "${LISTING}" "InstallLocation"

!define MUI_ICON "${PAYLOAD}\${ICON}"
!define MUI_UNICON "${PAYLOAD}\${ICON}"
!define MUI_FINISHPAGE_RUN
!define MUI_FINISHPAGE_RUN_FUNCTION OpenWindow
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(PlansStay)"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE SimpChinese

!macro Words name english chinese
    LangString ${name} ${LANG_ENGLISH} "${english}"
    LangString ${name} ${LANG_SIMPCHINESE} "${chinese}"
!macroend
!insertmacro Words PlanKind "Shiftwright plan" "Shiftwright 计划"
!insertmacro Words OldWindows "Shiftwright needs Windows 10 or later." "Shiftwright 需要 Windows 10 或更高版本。"
!insertmacro Words StillOpen "Shiftwright is running. Save your plan and close it, then try again." \
    "Shiftwright 正在运行。请保存计划并关闭程序，然后重试。"
!insertmacro Words NoCommand "$INSTDIR\bin could not be added to your PATH." \
    "未能将 $INSTDIR\bin 添加到 PATH。"
!insertmacro Words PlansStay "Shiftwright will be removed from this folder. Your plans and settings stay." \
    "将从此文件夹中卸载 Shiftwright。您的计划和设置会保留。"

; Windows lets nobody write to a library that is in use.
!macro WaitUntilClosed folder
    ${DoWhile} ${FileExists} "${folder}\python\python311.dll"
        ClearErrors
        FileOpen $0 "${folder}\python\python311.dll" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${IfNot} ${Cmd} 'MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillOpen)" /SD IDCANCEL IDRETRY'
            SetErrorLevel 2
            Quit
        ${EndIf}
    ${Loop}
!macroend

; Leaves the exit status in $0.
!macro ChangePath action
    nsExec::ExecToLog '"${PYTHON}" "$INSTDIR\program\installer\user_path.py" ${action} "$INSTDIR\bin"'
    Pop $0
    SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
!macroend

!macro AnnounceFileTypes
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Function .onInit
    ${IfNot} ${AtLeastWin10}
        MessageBox MB_ICONSTOP "$(OldWindows)" /SD IDOK
        Abort
    ${EndIf}
FunctionEnd

; Only a copy's own uninstaller knows which files are that copy's.
Function RemoveCopy
    Pop $1
    ${If} $1 != ""
    ${AndIf} ${FileExists} "$1\uninstall-shiftwright.exe"
        !insertmacro WaitUntilClosed $1
        ExecWait '"$1\uninstall-shiftwright.exe" /S _?=$1'
        Delete "$1\uninstall-shiftwright.exe"
        RMDir $1
    ${EndIf}
FunctionEnd

Function OpenWindow
    Exec '"${PYTHON}" ${MAIN}'
FunctionEnd

Section "Earlier copies"
    ReadRegStr $0 HKCU "${LISTING}" "InstallLocation"
    Push $0
    Call RemoveCopy
    Push $INSTDIR
    Call RemoveCopy
SectionEnd

; The uninstaller comes first, so that an installation that is cut short can be removed.
Section "Uninstaller"
    SetOutPath $INSTDIR
    WriteUninstaller "$INSTDIR\uninstall-shiftwright.exe"
    WriteRegStr HKCU "${LISTING}" "DisplayName" "Shiftwright"
    WriteRegStr HKCU "${LISTING}" "DisplayVersion" "${VERSION}"
    WriteRegStr HKCU "${LISTING}" "DisplayIcon" "$INSTDIR\${ICON}"
    WriteRegStr HKCU "${LISTING}" "InstallLocation" $INSTDIR
    WriteRegStr HKCU "${LISTING}" "UninstallString" '"$INSTDIR\uninstall-shiftwright.exe"'
    WriteRegStr HKCU "${LISTING}" "QuietUninstallString" '"$INSTDIR\uninstall-shiftwright.exe" /S'
    WriteRegDWORD HKCU "${LISTING}" "EstimatedSize" ${KILOBYTES}
    WriteRegDWORD HKCU "${LISTING}" "NoModify" 1
    WriteRegDWORD HKCU "${LISTING}" "NoRepair" 1
SectionEnd

Section "Program"
    File /r "${PAYLOAD}\*"
    !insertmacro ChangePath add
    ${If} $0 != 0
        MessageBox MB_ICONEXCLAMATION "$(NoCommand)" /SD IDOK
        SetErrorLevel 1
    ${EndIf}
SectionEnd

Section "Start menu and file type"
    ; The shortcut starts in this folder, so file dialogs do not offer the program's own.
    SetOutPath $DOCUMENTS
    CreateShortcut "${SHORTCUT}" "${PYTHON}" '${MAIN}' "$INSTDIR\${ICON}"
    WriteRegStr HKCU "${EXTENSION}" "" "${KIND}"
    WriteRegStr HKCU "${KIND_KEY}" "" "$(PlanKind)"
    WriteRegStr HKCU "${KIND_KEY}\DefaultIcon" "" "$INSTDIR\${ICON}"
    WriteRegStr HKCU "${KIND_KEY}\shell\open" "FriendlyAppName" "Shiftwright"
    WriteRegStr HKCU "${KIND_KEY}\shell\open\command" "" '"${PYTHON}" ${MAIN} "%1"'
    !insertmacro AnnounceFileTypes
SectionEnd

Section "Uninstall"
    !insertmacro WaitUntilClosed $INSTDIR
    !insertmacro ChangePath remove
    Delete "${SHORTCUT}"
    ReadRegStr $0 HKCU "${EXTENSION}" ""
    ${If} $0 == "${KIND}"
        DeleteRegKey HKCU "${EXTENSION}"
    ${EndIf}
    DeleteRegKey HKCU "${KIND_KEY}"
    !insertmacro AnnounceFileTypes

    !include "${REMOVALS}"
    ; The compiled kernels. Settings, logs and recovery copies lie elsewhere.
    RMDir /r "$LOCALAPPDATA\shiftwright\Cache"
    RMDir "$LOCALAPPDATA\shiftwright"
    DeleteRegKey HKCU "${LISTING}"
    Delete "$INSTDIR\uninstall-shiftwright.exe"
    SetOutPath $TEMP
    RMDir $INSTDIR
SectionEnd
