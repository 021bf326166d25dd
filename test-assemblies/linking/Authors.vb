' Each line that uses what the new library lacks ends in the UID of the user that a finding must name there.
Imports System
Imports System.Collections.Generic
Imports System.Threading.Tasks
Imports Written

Public Class Basic
    Function Lambda() As Func(Of Integer)
        Return Function() 0
    End Function

    Function Lambda(a As String) As Func(Of Integer)
        Return Function() Gone.M() ' => Basic.Lambda(System.String)
    End Function

    Function Lambda(a As Integer) As Func(Of Integer)
        Return Function() Gone.M() + a ' => Basic.Lambda(System.Int32)
    End Function

    Function Own(Of T)() As Func(Of Integer)
        Return Function() Gone.M() ' => Basic.Own``1
    End Function

    Async Function Later() As Task
        Await Task.Yield()
        Gone.M() ' => Basic.Later
    End Function

    Iterator Function Items() As IEnumerable(Of Integer)
        Yield 0
        Yield Gone.M() ' => Basic.Items
    End Function
End Class
