<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="text"/>
  <xsl:strip-space elements="*"/>
  <xsl:param name="currency" select="'?'"/>
  <xsl:key name="byTown" match="order" use="@town"/>
  <xsl:variable name="all" select="sum(//@total)"/>
  <xsl:template match="/orders">
    <xsl:for-each select="order[generate-id() = generate-id(key('byTown', @town)[1])]">
      <xsl:sort select="@town" order="descending"/>
      <xsl:variable name="sum"><xsl:value-of select="sum(//order[@town = current()/@town]/@total)"/></xsl:variable>
      <xsl:number value="position()" format="I. "/>
      <xsl:value-of select="concat(@town, ' ', $currency, format-number($sum, '#,##0.00'), ' ', format-number($sum div $all, '0%'))"/>
      <xsl:call-template name="stars"><xsl:with-param name="count" select="count(key('byTown', @town))"/></xsl:call-template>
      <xsl:text>&#10;</xsl:text>
    </xsl:for-each>
    <xsl:apply-templates mode="brief"/>
  </xsl:template>
  <xsl:template name="stars">
    <xsl:param name="count"/>
    <xsl:if test="$count > 0">*<xsl:call-template name="stars"><xsl:with-param name="count" select="$count - 1"/></xsl:call-template></xsl:if>
  </xsl:template>
  <xsl:template match="order[@total > 1000]" mode="brief">big</xsl:template>
  <xsl:template match="order" mode="brief">
    <xsl:choose>
      <xsl:when test="position() = last()">last</xsl:when>
      <xsl:otherwise><xsl:number format="(a)"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
