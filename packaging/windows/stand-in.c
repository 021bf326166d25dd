// Stands in for dllmeta.exe under Wine. It prints its arguments in brackets, and acts on those that it knows.

#include <stdio.h>
#include <wchar.h>
#include <windows.h>

static HANDLE interrupted;

static BOOL WINAPI note_interrupt(DWORD event) {
    (void)event;
    return SetEvent(interrupted);
}

// Like dllmeta, it needs a moment after Ctrl-C, and then ends with the code that Windows has for that.
static int clear_up_after_interrupt(void) {
    interrupted = CreateEventW(NULL, TRUE, FALSE, NULL);
    SetConsoleCtrlHandler(note_interrupt, TRUE);
    puts("waiting");
    fflush(stdout);
    if (WaitForSingleObject(interrupted, 60 * 1000) != WAIT_OBJECT_0) return 1;
    Sleep(1000);
    puts("cleared");
    return (int)STATUS_CONTROL_C_EXIT;
}

static int copy_input_to_errors(void) {
    for (int byte; (byte = getchar()) != EOF;) fputc(byte, stderr);
    return 3;
}

int wmain(int count, wchar_t **arguments) {
    for (int i = 1; i < count; i++) {
        char text[4096];
        WideCharToMultiByte(CP_UTF8, 0, arguments[i], -1, text, sizeof text, NULL, NULL);
        printf("[%s]", text);
    }
    puts("");
    if (count > 1 && wcscmp(arguments[1], L"wait") == 0) return clear_up_after_interrupt();
    if (count > 1 && wcscmp(arguments[1], L"fail") == 0) return copy_input_to_errors();
    return 0;
}
