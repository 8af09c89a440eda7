<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.panlens</groupId>
    <artifactId>panlens</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>engine</artifactId>
  <description>The process that does the signal processing for the plugin.</description>

  <dependencies>
    <dependency>
      <groupId>org.panlens</groupId>
      <artifactId>plugin-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.panlens</groupId>
      <artifactId>link</artifactId>
    </dependency>
    <dependency>
      <groupId>org.panlens</groupId>
      <artifactId>native-shim</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.panlens</groupId>
      <artifactId>hosts</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
