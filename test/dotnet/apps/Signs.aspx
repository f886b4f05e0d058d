<%@ Page Language="C#" %>
<asp:Menu ID="Signs" runat="server" RenderingMode="List">
  <Items>
    <asp:MenuItem Text="Follow @hints" NavigateUrl="https://example.com/@hints" />
    <asp:MenuItem Text="Mail help@example.com" ToolTip="Say &quot;hi&quot; @ once" />
    <asp:MenuItem Text="C:\Temp @* {0} *@" />
  </Items>
</asp:Menu>
<asp:SiteMapPath ID="Way" runat="server" PathSeparator=" @ " PathDirection="CurrentToRoot"
  ParentLevelsDisplayed="2" ShowToolTips="false" CurrentNodeStyle-Font-Bold="true" />
