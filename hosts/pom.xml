<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.panlens</groupId>
    <artifactId>panlens</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>hosts</artifactId>
  <description>Two small plugin hosts, and their Java drivers. native-shim's Makefile builds the C.</description>

  <dependencies>
    <dependency>
      <groupId>org.panlens</groupId>
      <artifactId>plugin-core</artifactId>
    </dependency>
  </dependencies>
</project>
